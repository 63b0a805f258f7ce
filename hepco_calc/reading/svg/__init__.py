"""SVG files: what they may not hold, and what the PDF engine cannot draw of them."""
