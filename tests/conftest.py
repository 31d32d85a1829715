import gc

import hypothesis

hypothesis.settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
hypothesis.settings.load_profile("seeded")

# The checker's formulas are many small lists; scanning them often slows the tests.
gc.set_threshold(100_000)
