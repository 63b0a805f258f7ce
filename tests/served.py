"""A workbench in a process of its own, as `hepco-calc serve` starts it."""

import http.client
import json
import signal
import subprocess
from urllib.parse import urlsplit

from support import COMMAND


class Served:
    def __init__(self, root, *options, port=0):
        self.root = root
        self.process = subprocess.Popen(
            [*COMMAND, "serve", str(root), "--port", str(port), "--no-browser", *map(str, options)],
            stdout=subprocess.PIPE,
            stderr=subprocess.PIPE,
            text=True,
        )
        self.address = next(line.strip() for line in self.process.stdout if line.startswith("http"))
        parts = urlsplit(self.address)
        self.port, self.token = parts.port, parts.query.removeprefix("token=")

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self.stop()

    def stop(self):
        """By Ctrl-C, which must end it without a complaint."""
        if self.process.returncode is None:
            self.process.send_signal(signal.SIGINT)
            _, complaints = self.process.communicate(timeout=60)
            assert (self.process.returncode, complaints) == (0, "")

    def request(self, path, body=None, **headers):
        connection = http.client.HTTPConnection("127.0.0.1", self.port, timeout=200)
        headers = {
            key.replace("_", "-"): value
            for key, value in ({"x_token": self.token} | headers).items()
            if value
        }
        try:
            connection.request("GET" if body is None else "POST", path, body, headers)
            response = connection.getresponse()
            return response.status, response.read()
        finally:
            connection.close()

    def ask(self, action, **values):
        status, body = self.request(f"/api/{action}", json.dumps(values))
        assert status == 200
        return json.loads(body)

    def start_request(self, action, **values):
        """Without waiting for the answer."""
        self.waiting = http.client.HTTPConnection("127.0.0.1", self.port)
        self.waiting.request("POST", f"/api/{action}", json.dumps(values), {"x-token": self.token})
