"""Dates and times of day as people write them, in English or Portuguese."""

from __future__ import annotations

import re
from datetime import datetime, timedelta
from typing import NamedTuple

_MONTH_NAMES = (
    "january february march april may june july august september october november december",
    "janeiro fevereiro março abril maio junho julho agosto setembro outubro novembro dezembro",
)
MONTHS = {
    name[:letters]: number
    for names in _MONTH_NAMES
    for number, name in enumerate(names.split(), start=1)
    for letters in (3, 4, len(name))
}
_CENTURY_TURNS_AT = 69  # a year of two digits from this on is of the 1900s, as POSIX has it
_YEAR_FIRST = re.compile(r"(\d{4})[-/.](\d\d?)(?:[-/.](\d\d?))?", re.ASCII)
_YEAR_LAST = re.compile(r"(?:(\d\d?)[-/.])?(\d\d?)[-/.](\d{4}|\d\d)", re.ASCII)
_CLOCK = re.compile(
    r"(?:^|,? (?:at |às )?|(?<=\d)t)(?P<hour>\d\d?)"
    r"(?:[:h](?P<minute>\d\d)(?::(?P<second>\d\d)(?:[.,]\d+)?)?|h|(?= ?[ap]\.? ?m))"
    r"(?: ?(?P<half>[ap])\.? ?m\.?)?"
    r" ?(?:z|utc|gmt)?(?:(?P<sign>[+-])(?P<hours_ahead>\d\d):?(?P<minutes_ahead>\d\d)?)?$",
    re.ASCII,
)
_NEEDLESS = re.compile(
    r"^(mon|tues?|wed(nes)?|thu(rs?)?|fri|sat(ur)?|sun)(day)?\b[,. ]*"
    r"|(?<=\d)(st|nd|rd|th)\b| (de|of)(?= )"
)


class Moment(NamedTuple):
    """A Moment is a date and a time, as a text gives them."""

    local: datetime
    ahead_of_utc: timedelta = timedelta()
    parts: int = 3  # 1 for a year alone, 2 for a month, and 3 for a day


def read_moment(text: str, month_first: bool) -> Moment | None:
    """Return the moment in a text, or None if it is no date, or an impossible one."""
    try:
        day_text, clock, ahead = _split_clock(text.casefold())
        day, parts = _day(_NEEDLESS.sub("", day_text), month_first)
        return Moment(day + clock, ahead if 1 < day.year < 9999 else timedelta(), parts)
    except (ValueError, OverflowError):
        return None


def read_time_of_day(text: str) -> timedelta | None:
    """Return the time since midnight, if the text is a time without a date."""
    try:
        rest, clock, _ = _split_clock(text.casefold())
    except ValueError:
        return None
    return None if rest else clock


def _split_clock(text: str) -> tuple[str, timedelta, timedelta]:
    """Return the text before the time of day, that time, and how far it is ahead of UTC."""
    found = _CLOCK.search(text)
    if not found:
        return text, timedelta(), timedelta()
    hour, minute, second, hours_ahead, minutes_ahead = (
        int(found[name] or 0)
        for name in ("hour", "minute", "second", "hours_ahead", "minutes_ahead")
    )
    ends_the_day = (hour, minute, second) == (24, 0, 0) and not found["half"]
    is_too_late = hour > (12 if found["half"] == "a" else 23) and not ends_the_day
    if is_too_late or max(minute, second) > 59:
        raise ValueError(text)
    if found["half"]:
        hour = hour % 12 + 12 * (found["half"] == "p")
    ahead = timedelta(hours=hours_ahead, minutes=minutes_ahead)
    clock = timedelta(hours=hour, minutes=minute, seconds=second)
    return text[: found.start()], clock, -ahead if found["sign"] == "-" else ahead


def _day(text: str, month_first: bool) -> tuple[datetime, int]:
    """Return the start of the day or month, and how many parts its text has."""
    words = re.findall(r"[^\W\d_]+|[0-9]+", text)
    named = [MONTHS[each] for each in words if each in MONTHS]
    numbers = [each for each in words if each.isdecimal()]
    if len(named) == 1 and len(words) == len(numbers) + 1 and len(numbers) in (1, 2):
        *days, last = sorted(numbers, key=lambda each: len(each) > 2)
        text, month_first = "/".join([*days, str(named[0]), last]), False
    if found := _YEAR_FIRST.fullmatch(text):
        year, month, day = found.groups()
    elif found := _YEAR_LAST.fullmatch(text):
        day, month, year = found.groups()
        if len(year) == 2:
            if not day:  # such as 1-12, which may be anything
                raise ValueError(text)
            year = ("19" if int(year) >= _CENTURY_TURNS_AT else "20") + year
        day, month = (month, day) if day and month_first else (day, month)
    else:
        raise ValueError(text)
    return datetime(int(year), int(month), int(day or 1)), 3 if day else 2
