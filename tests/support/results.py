"""Read an item's `Result`."""


def numbers(result, *names):
    """In the units in which the book prints them."""
    return [result.values[name].number for name in names]


def base(result, name):
    """In N and m."""
    return result.values[name].base


def failed(result):
    return {check.name for check in result.checks if not check.test}


def gaps(result):
    return {each.key for each in result.unexamined}


def left_open(result):
    """The gaps that no other document covers."""
    return {each.key for each in result.unexamined if not each.covered_by}


def notices(result):
    return {each.key for each in result.notices}
