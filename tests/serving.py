"""A folder on the web, on loopback only. It is a process of its own, since QGIS blocks while it downloads."""

import re
import subprocess
from contextlib import contextmanager


@contextmanager
def served(folder):
    command = ["/usr/bin/python3", "-u", "-m", "http.server", "0", "--bind", "127.0.0.1", "--directory", str(folder)]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True) as server:
        try:
            yield f"http://127.0.0.1:{re.search(r'port ([0-9]+)', server.stdout.readline())[1]}"
        finally:
            server.terminate()
