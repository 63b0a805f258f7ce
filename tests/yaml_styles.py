"""Seeded YAML in every style, with the data that it means and the item that each comment is about."""

import json
import random

WORDS = ["1 m", "1,5 mm", "-3 kg", "it's", "é²", "客户", "a b", "x-1", "max(a,b)", "😀 ok"]
HARD = [
    "a: b",
    "# no",
    "a # b",
    "[1]",
    "{a}",
    '"q"',
    "*a",
    "&a",
    "null",
    "a, b",
    "- a",
    "|",
    "one\ntwo",
    "a\n\n b",
]
HARD += ["\x0b", "a\tb", "\x85", "%", "? a", "a:", "<<"]


class Styled:
    def __init__(self, seed):
        self.draw, self.count = random.Random(seed), 0
        self.anchors, self.shares = [], seed % 3 == 0
        self.about = {}  # a comment to the value of the list item that it stands beside or above
        text, self.data = self.block_mapping(0, 0)
        self.text = (
            self.draw.choice(["", "---\n", "# top\n\n"]) + text + self.draw.choice(["\n", "", "\n# end\n"])
        )

    def name(self, stem):
        self.count += 1
        return f"{stem}{self.count}"

    def comment(self, about=None):
        if self.draw.random() < 0.6:
            return ""
        self.about[comment := f"# {self.name('on it, ')}."] = about
        return self.draw.choice([" ", "  ", "\t"]) + comment

    def scalar(self):
        value = f"{self.draw.choice(WORDS)} {self.name('v')}"
        return self.draw.choice([value, value, json.dumps(value, ensure_ascii=False), "'" + value.replace("'", "''") + "'", "\u200b" + value]), value  # fmt: skip

    def inline(self, depth):
        if self.shares and self.anchors and self.draw.random() < 0.2:
            name, value = self.draw.choice(self.anchors)
            return f"*{name}", value
        kind = self.draw.random() * (depth < 3)
        parts = [self.inline(depth + 1) for _ in range(self.draw.randint(1, 3))] if kind > 0.6 else []
        if kind > 0.8:
            keys = [self.name("k") for _ in parts]
            text = ", ".join(f"{key}: {text}" for key, (text, _) in zip(keys, parts, strict=True))
            return self.anchored(
                f"{{{text}}}", {key: value for key, (_, value) in zip(keys, parts, strict=True)}
            )
        if kind > 0.6:
            return self.anchored(f"[{', '.join(text for text, _ in parts)}]", [value for _, value in parts])
        return self.anchored(*self.scalar())

    def anchored(self, text, value):
        if not self.shares or self.draw.random() < 0.8:
            return text, value
        self.anchors.append((name := self.name("a"), value))
        return f"&{name} {text}", value

    def after_colon(self, indent, depth):
        margin, kind = "\n" + " " * (indent + 2), self.draw.random() if depth < 3 else 0
        if kind < 0.45:
            text, value = self.inline(depth)
            return f" {text}{self.comment()}", value
        if kind < 0.55:
            sign, value = self.draw.choice(
                [("|", "one\n# two\n"), ("|-", "one\n# two"), (">", "one # two\n")]
            )
            return f" {sign}{self.comment()}{margin}one{margin}# two", value
        if kind < 0.7:
            items, last = (
                [self.inline(depth + 1) for _ in range(self.draw.randint(2, 3))],
                self.draw.choice(["", ","]),
            )
            lines = [f"{text}{',' if n < len(items) else last}{self.comment(value)}" for n, (text, value) in enumerate(items, 1)]  # fmt: skip
            return f" [{margin}{margin.join(lines)}{margin}]", [value for _, value in items]
        if kind < 0.85:
            own = indent + self.draw.choice([0, 2])
            items = [self.item(own, depth + 1) for _ in range(self.draw.randint(1, 3))]
            return "".join(text for text, _ in items), [value for _, value in items]
        comment, (text, value) = self.comment(), self.block_mapping(indent + 2, depth + 1)
        return f"{comment}{margin}{text}", value

    def item(self, indent, depth):
        margin = "\n" + " " * indent
        if self.draw.random() < 0.4:
            text, value = self.block_mapping(indent + 2, depth + 1)
            return f"{margin}- {text}", value
        text, value = self.inline(depth)
        above = self.comment(value).strip()
        return f"{margin + above if above else ''}{margin}- {text}{self.comment(value)}", value

    def block_mapping(self, indent, depth):
        lines, data = [], {}
        mappings = [each for each in self.anchors if isinstance(each[1], dict)]
        if mappings and self.draw.random() < 0.5:
            name, merged = self.draw.choice(mappings)
            lines, data = [f"<<: *{name}"], dict(merged)
        for _ in range(self.draw.randint(2, 4)):
            key = self.name("k")
            text, data[key] = self.after_colon(indent, depth)
            lines.append(f"{self.draw.choice([key, key, json.dumps(key), key + ' '])}:{text}")
        return ("\n" + " " * indent).join(lines), data
