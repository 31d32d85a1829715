import sys

from formal.command import main

if __name__ == "__main__":
    sys.exit(main())
