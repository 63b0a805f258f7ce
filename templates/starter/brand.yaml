# Your house style. The workbench and build find it here by themselves.
name: Your company
# logo: logo.svg              # SVG, PNG or JPEG, beside this file
accent: "#14507a"             # in quotes, or YAML takes it for a comment
paper: A4                     # or Letter
address:
  en: Street, town, country
  nl: Straat, plaats, land
  fr: Rue, ville, pays
# templates: house-style      # a folder of templates or language files that override the built-in ones
