"""Writes workbench.png, the picture in the README. Needs Chromium."""

import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

from playwright.sync_api import sync_playwright

DOCS = Path(__file__).resolve().parent

with tempfile.TemporaryDirectory() as folder, sync_playwright() as playwright:
    shutil.copy(DOCS.parent / "cases" / "gantry-x.yaml", folder)
    command = [sys.executable, "-m", "hepco_calc", "serve", folder, "--port", "0", "--no-browser"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
        try:
            address = next(line.strip() for line in server.stdout if line.startswith("http"))
            browser = playwright.chromium.launch(executable_path=shutil.which("chromium"))
            page = browser.new_page(viewport={"width": 1440, "height": 900}, locale="en-GB")
            page.goto(f"{address}#file=gantry-x.yaml")
            page.wait_for_selector(".strip:not(.stale) .verdict.pass")
            page.locator("#field-axis").evaluate("section => section.scrollIntoView()")
            page.locator("#field-axis-masses-0-mass input").focus()
            page.wait_for_timeout(500)
            page.screenshot(path=DOCS / "workbench.png")
        finally:
            server.terminate()
