"""The local web page: a form beside its sheet. The YAML files stay the truth."""
