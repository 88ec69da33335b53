"""The five floors of a 2016 thesis at Shahrood University of Technology, against its figures and its claims."""
