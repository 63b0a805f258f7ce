"""The quality register: what the PDFs in a folder say of themselves, and what an auditor would raise."""
