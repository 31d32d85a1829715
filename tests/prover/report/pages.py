"""Writing a report, and reading it as its reader would."""

import html
import re
from pathlib import Path


def written(wangcert, *arguments, code=0):
    assert wangcert("report", *arguments, "--out", "report.html")[0] == code
    return Path("report.html").read_text(encoding="utf-8")


def words(text, section=None):
    """What a reader sees, of the page or of one section."""
    part = f'<section id="{section}">(.*?)</section>' if section else "<body(.*)"
    return " ".join(html.unescape(re.sub("<.*?>", "", re.search(part, text, re.S)[1])).split())
