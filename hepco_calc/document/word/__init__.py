"""A sheet as a Word document: the markup of the shipped templates, with Office Math for its equations."""
