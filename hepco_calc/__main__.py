"""The entry point. Each worker process imports this again, so it loads nothing itself."""


def main() -> None:
    from . import cli

    cli.main()


if __name__ == "__main__":
    main()
