"""Finds things on the page."""

from pathlib import Path


def value(page, name):
    return page.locator(f"#reading [data-name={name}] .value")


def drawn(page, name="diagram"):
    page.wait_for_selector(f"#{name}:not([aria-busy=true]) .scatterlayer .trace", state="attached")
    return page.locator(f"#{name} .nsewdrag").bounding_box()


def downloaded(page, button):
    with page.expect_download() as waiting:
        page.click(button)
    waiting.value.save_as(path := Path(waiting.value.suggested_filename))
    return path


def choose_fluid(page, text):
    page.fill("#fluid", text)
    page.keyboard.press("Enter")


def fill(page, **texts):
    for field, text in texts.items():
        page.fill(f"#{field.rstrip('_')}", text)


def hold(page, pattern):
    """Keeps the next request like this from the server, until the function that is returned lets it go."""
    held = []
    page.route(pattern, lambda route: held.append(route), times=1)

    def release():
        while not held:
            page.wait_for_timeout(10)
        held[0].continue_()

    return release
