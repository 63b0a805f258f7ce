"""What the styles and the code that writes tables must agree on. Sizes are in points."""

# A verdict has these under any brand. In grey, a pass is dark on white and a fail is white on dark.
VERDICT_COLOURS = {"pass": "1D6B3A", "fail": "A3161C"}
TYPE_SIZES = {"cell": 8.5, "headline": 13.0, "label": 8.0}
# At either side of a cell's text, by the table's style.
PADDINGS = {"SheetTable": 3.0, "SheetAnswer": 8.0, "SheetBlock": 3.0, "SheetSignatures": 3.0}
