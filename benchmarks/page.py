"""The page in Chromium with a large project, beside that of the release."""

import json
import subprocess
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import partial
from pathlib import Path

from playwright.sync_api import Browser, Page, sync_playwright

from benchmarks.released import ROOT
from benchmarks.schedules import Keys
from benchmarks.timing import ADVISOR, Row
from tools.browser import chromium

# The seconds that a user takes from starting the server to choosing a file.
_CHOOSING = 5
_SETTLED = "main.ariaBusy === 'false' && document.querySelector('#verdict b')"


def page(release: Path, details: list[Keys]) -> Iterator[Row]:
    with sync_playwright() as playwright:
        if not (browser := chromium(playwright)):
            raise RuntimeError("timing the page needs Chromium")
        with _served(release, browser) as tab:
            theirs = _opening(tab, details), _changing_a_default(tab)
        with _served(ROOT, browser) as tab:
            ours = _opening(tab, details), _changing_a_default(tab)
            among_many = _changing_a_detail(tab)
            _opening(tab, details[:5])
            among_few = _changing_a_detail(tab)
    for work, own, other in zip(("opening", "changing a default"), ours, theirs, strict=True):
        yield Row(f"The page with {len(details)} details: {work}", own, "the release", other, 0.2)
    yield Row("Changing one of them", among_many, "the same among 5", among_few, 2)


def _timed(tab: Page, act: Callable[[], object]) -> float:
    start = time.perf_counter()
    with tab.expect_response("**/page/view"):
        act()
    tab.wait_for_function(f"() => {_SETTLED}", polling=5)
    return time.perf_counter() - start


def _opening(tab: Page, details: list[Keys]) -> float:
    tab.evaluate("location.hash = 'project'")
    tab.get_by_role("heading", name="Project").wait_for()
    content = json.dumps({"details": details}).encode()
    chooser = tab.locator("#open")
    return _timed(tab, lambda: chooser.set_input_files({"name": "p.json", "mimeType": "text/plain", "buffer": content}))


def _changing_a_default(tab: Page) -> float:
    return _timed(tab, lambda: tab.locator("#key-consequence").select_option("low"))


def _changing_a_detail(tab: Page) -> float:
    _timed(tab, lambda: tab.evaluate("location.hash = 'detail/0'"))
    field = tab.locator("#key-stress_range")
    return min(_timed(tab, partial(field.fill, str(stress))) for stress in range(20, 27))


@contextmanager
def _served(folder: Path, browser: Browser) -> Iterator[Page]:
    with subprocess.Popen([*ADVISOR, "serve", "--port", "0"], cwd=folder, stdout=subprocess.PIPE, text=True) as server:
        try:
            assert server.stdout
            url = next(word for word in server.stdout.readline().split() if word.startswith("http"))
            time.sleep(_CHOOSING)
            (tab := browser.new_page()).on("dialog", lambda dialog: dialog.accept())
            tab.set_default_timeout(120_000)
            tab.goto(url)
            yield tab
        finally:
            server.terminate()
