"""A steward in a real Chromium, whose actions and waiting are counted."""

import shutil
import time
from contextlib import contextmanager

from playwright.sync_api import expect, sync_playwright

FLAGS = ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update"]
LAPTOP = {"width": 1366, "height": 768}
PATIENCE_MILLISECONDS = 120_000  # only so that a fault ends; nothing here tests speed
CHROMIUM = next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None)

_DROP = """([name, bytes]) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([new Uint8Array(bytes)], name));
    document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
}"""


@contextmanager
def chromium():
    expect.set_options(timeout=PATIENCE_MILLISECONDS)
    with sync_playwright() as driver:
        browser = driver.chromium.launch(executable_path=CHROMIUM, args=FLAGS)
        yield browser
        browser.close()


class Steward:
    """An action is a click, a key, a choice from a list, a drop, a drag or the filling of one field."""

    def __init__(self, browser, address, cpu_seconds=time.process_time):
        self.base = address.partition("#")[0]
        self.context = browser.new_context(viewport=LAPTOP, permissions=["clipboard-read", "clipboard-write"])
        self.page = self.context.new_page()
        self.page.set_default_timeout(PATIENCE_MILLISECONDS)
        self.faults, self.waits, self._cpu_seconds = [], [], cpu_seconds
        self.page.on("pageerror", self.faults.append)
        # A refusal by the server is logged as a resource that failed to load.
        self.page.on("console", lambda m: m.text.startswith("Failed to load") or self.faults.append(m.text))
        self.page.on("request", lambda r: self.base in r.url or self.faults.append(r.url))
        self.page.goto(address)
        self.wait()

    def wait(self):
        expect(self.page.locator("main")).to_have_attribute("aria-busy", "false")
        expect(self.page.locator("main [aria-busy=true], :is(main, dialog) .busy")).to_have_count(0)

    def do(self, what, action):
        wall, cpu = time.perf_counter(), self._cpu_seconds()
        action()
        self.page.evaluate("new Promise(requestAnimationFrame)")
        self.wait()
        self.waits.append((what, time.perf_counter() - wall, self._cpu_seconds() - cpu))

    def open(self, screen):
        """Goes straight to a screen, which does not count."""
        self.page.goto(f"{self.base}#/{screen}")
        self.page.evaluate("new Promise(requestAnimationFrame)")
        self.wait()

    def click(self, name, role="button"):
        dialog = self.page.locator("dialog")
        within = dialog if dialog.count() else self.page
        self.do(name, within.get_by_role(role, name=name).first.click)

    def press(self, key):
        self.do(f"key {key}", lambda: self.page.keyboard.press(key))

    def fill(self, name, text):
        self.do(name, lambda: self.page.locator(f"[name='{name}']").last.fill(text))

    def choose(self, name, value):
        self.do(name, lambda: self.page.locator(f"[name='{name}']").last.select_option(value))

    def paste(self, text):
        self.page.evaluate("text => navigator.clipboard.writeText(text)", text)
        self.do("paste", lambda: self.page.keyboard.press("Control+V"))

    def drop(self, path):
        def action():
            self.page.evaluate(_DROP, [path.name, list(path.read_bytes())])
            self.page.locator("dialog").wait_for()

        self.do("drop", action)

    def sees(self, selector, text):
        expect(self.page.locator(selector).filter(has_text=text).first).to_be_visible()

    def count(self, selector):
        return self.page.locator(selector).count()
