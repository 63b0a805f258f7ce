# The datasheet of one product. A family such as SBD will do too, and with "catalogue:" a product of your own.
datasheet: product
product: SBD30-100
languages: [en, nl, fr]
