import sys

from checker.command.cli import main

if __name__ == "__main__":
    sys.exit(main())
