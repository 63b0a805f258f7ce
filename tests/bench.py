"""The workbench's page, as the browser tests work it."""

import re
import shutil

import pytest
from playwright.sync_api import expect
from support import write

CHROMIUM = next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None)
IN_A_BROWSER = [
    pytest.mark.slow,
    pytest.mark.skipif(not CHROMIUM, reason="the browser tests need Chromium: install the package chromium"),
]
expect.set_options(timeout=60_000)


class Bench:
    def __init__(self, page, served, name):
        self.page, self.served, self.path = page, served, served.root / f"{name}.yaml"
        self.errors, self.requests, self.servers = [], [], [served]
        self.verdict, self.strip = page.locator(".strip .verdict"), page.locator(".strip")
        self.sheet = page.frame_locator("iframe").locator("body")
        page.on("console", lambda message: message.type == "error" and self.errors.append(message.text))
        page.on("pageerror", lambda error: self.errors.append(str(error)))
        page.on("request", lambda request: self.requests.append(request.url))

    def open(self, text=None):
        if text:
            write(self.path, text)
        self.page.goto(f"{self.served.address}#file={self.path.name}")
        self.is_current()

    def is_current(self):
        expect(self.verdict).not_to_be_empty()
        expect(self.strip).not_to_have_class(re.compile("stale"))

    def field(self, path):
        return self.page.locator(f'[id="field-{path}:input"]')

    def press(self, name):
        self.page.get_by_role("button", name=name, exact=True).last.click()

    def fill(self, values):
        """By label, in the dialog if one is open."""
        area = self.page.locator("dialog[open], main").last
        for label, value in values.items():
            area.get_by_label(re.compile(rf"^\d*{re.escape(label)}")).first.fill(value)

    def choose_file(self, button, path):
        with self.page.expect_file_chooser() as chooser:
            self.press(button)
        chooser.value.set_files(path)

    def download(self, button):
        with self.page.expect_download() as download:
            self.press(button)
        return download.value.suggested_filename, download.value.path()

    def save(self):
        expect(self.page.locator("#state")).to_have_text("Not saved")
        self.page.keyboard.press("Control+s")
        expect(self.page.locator("#state")).to_have_text("Saved")
        return self.path.read_text(encoding="utf-8")

    def set_aside(self):
        kept = self.page.get_by_text("The other version is kept as")
        return (self.served.root / kept.inner_text().split()[-1][:-1]).read_text(encoding="utf-8")
