"""The given hepco-calc must serve its page with every script and font, start each example and set its sheet."""

import json
import re
import subprocess
import sys
from urllib.request import ProxyHandler, build_opener

command = [sys.argv[1], "serve", "--port", "0", "--no-browser"]
with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
    try:
        site, token = next(line.strip() for line in server.stdout if line.startswith("http")).split("/?")

        def get(path, **values):
            body = json.dumps(values).encode() if values else None
            return build_opener(ProxyHandler({})).open(f"{site}{path}?{token}", body).read()

        page = get("/").decode()
        parts = set(re.findall(r"/(?:static|fonts)/[\w.-]+", page))
        assert "/static/editor.js" in parts
        assert all(map(get, parts))
        settings = json.loads(re.search(r'id="settings">(.*?)</script>', page)[1])
        assert set(settings["texts"]) == {"en", "nl", "fr"}
        for example in settings["examples"]:
            file = json.loads(get("/api/create", example=example, title=example))["file"]
            text = json.loads(get("/api/read", file=file))["text"]
            assert json.loads(get("/api/sheet", file=file, text=text, language="fr"))["verdict"] == "pass"
        assert get("/" + json.loads(get("/api/build", file=file, language="fr"))["pdf"]).startswith(b"%PDF")
        print("The workbench runs.")
    finally:
        server.terminate()
