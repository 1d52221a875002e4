"""Reading the pages that a test client gets."""

from lxml import html

MARKUP = '<img src=x onerror="alert(1)"><b>&amp;'


def find(response, path):
    return html.fromstring(response.text).xpath(path)


def shows_as_text(response, text=MARKUP):
    page = html.fromstring(response.text)
    return text in page.text_content() and not page.xpath("//*[@onerror]")
