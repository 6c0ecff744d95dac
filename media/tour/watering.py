"""Modes for code. Move the cursor onto a symbol to see what is written."""

# TODO: read the rain gauge instead of guessing, see #42
DRY = 0.3


def thirsty(beds, limit=DRY) -> list:
    # NOTE: strings and comments keep their lambda and their <=.
    dry = filter(lambda bed: bed.moisture <= limit, beds)
    return [bed for bed in dry if bed.crop != "cactus"]


# FIXME: a zero-width space hides in this name.
watering​_can = 10

# Put the cursor on `bed` and run "Emacs Display: Highlight Symbol at Point".
