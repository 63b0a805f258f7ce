"""Writes workbench.png, the picture in the README. Needs Chromium."""

import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

from playwright.sync_api import sync_playwright

DOCS = Path(__file__).resolve().parent

with tempfile.TemporaryDirectory() as folder, sync_playwright() as playwright:
    shutil.copy(DOCS.parent / "cases" / "enquiry.yaml", folder)
    command = [sys.executable, "-m", "hepco_calc", "serve", folder, "--port", "0", "--no-browser"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
        try:
            address = next(line.strip() for line in server.stdout if line.startswith("http"))
            browser = playwright.chromium.launch(executable_path=shutil.which("chromium"))
            page = browser.new_page(viewport={"width": 1366, "height": 768}, locale="en-GB")
            page.goto(f"{address}#file=enquiry.yaml")
            page.wait_for_selector(".strip:not(.stale) .verdict.pass")
            page.wait_for_timeout(500)
            page.screenshot(path=DOCS / "workbench.png")
        finally:
            server.terminate()
