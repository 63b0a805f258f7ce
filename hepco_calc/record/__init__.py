"""What a PDF embeds, how it is verified, and signing."""
