import os
import shutil
import socket
import threading
from contextlib import ExitStack, contextmanager

import pytest
import uvicorn
from playwright.sync_api import expect, sync_playwright

from nutq_server.app import create_app
from nutq_server.guards import Limits

CHROMIUM = shutil.which("chromium") or shutil.which("chromium-browser") or shutil.which("google-chrome")
PHONE = {"width": 375, "height": 667}

expect.set_options(timeout=30_000)


@contextmanager
def serving(engine, origins=(), **limits):
    app = create_app(engine, Limits(**limits), origins)
    server = uvicorn.Server(uvicorn.Config(app, log_level="warning", ws="none"))
    with socket.create_server(("127.0.0.1", 0)) as listener:
        thread = threading.Thread(target=server.run, args=([listener],))
        thread.start()
        try:
            yield f"http://127.0.0.1:{listener.getsockname()[1]}"
        finally:
            server.should_exit = True
            thread.join()


@pytest.fixture(scope="session")
def url(engine):
    with serving(engine) as address:
        yield address


@pytest.fixture
def serve():
    with ExitStack() as stack:
        yield lambda engine, **limits: stack.enter_context(serving(engine, **limits))


@pytest.fixture(autouse=True)
def no_proxy(monkeypatch):
    monkeypatch.setenv("no_proxy", "127.0.0.1")


@pytest.fixture(scope="module")
def browser():
    if not CHROMIUM and not os.environ.get("CI"):
        pytest.skip("Chromium is not installed")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=CHROMIUM, args=["--disable-quic"])


@pytest.fixture(scope="module")
def tab(browser):
    """One tab serves a module's tests, since a new one takes longer to start than the page takes to load."""
    with browser.new_context(viewport=PHONE) as context:
        yield context.new_page()


@pytest.fixture
def visit(tab, url):
    """Opens an address of the page on a phone, as a new visitor. No script may fail, or load from elsewhere."""
    faults = []

    def check_request(request):
        if not request.url.startswith((url, "blob:", "data:", "file:")):
            faults.append(request.url)

    def note_error(error):
        faults.append(error)

    def visit(address="", color_scheme="light", page=tab):
        # Another file of the same site unloads the page, and shares its storage.
        page.goto(f"{url}/words.css")
        page.evaluate("localStorage.clear()")
        page.emulate_media(color_scheme=color_scheme)
        page.goto(f"{url}/#{address}")
        expect(page.locator(".word").first).to_be_visible()
        return page

    tab.on("pageerror", note_error)
    tab.on("request", check_request)
    yield visit
    tab.remove_listener("pageerror", note_error)
    tab.remove_listener("request", check_request)
    assert faults == []
