"""Standard 2800: spectra, storey forces, torsion, modal combination and drift."""
