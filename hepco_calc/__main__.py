"""The entry point. Each worker process imports this again, so it loads nothing itself."""


def main() -> None:
    try:
        from . import cli

        cli.main()
    except KeyboardInterrupt:
        raise SystemExit(130) from None


if __name__ == "__main__":
    main()
