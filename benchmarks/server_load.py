"""Sixteen clients at once, against a server of our own on loopback: the same audio, no failure, steady memory.

python benchmarks/server_load.py
"""

import json
import subprocess
import sys
import time
import urllib.request
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from pathlib import Path

CLIENTS, ROUNDS = 16, 10
SENTENCES = Path(__file__).with_name("sentences.txt").read_text(encoding="utf-8").splitlines()


def speak(url: str, text: str) -> bytes:
    body = json.dumps({"model": "tts-1", "voice": "alloy", "input": text, "response_format": "wav"}).encode()
    request = urllib.request.Request(f"{url}/v1/audio/speech", body, {"Content-Type": "application/json"})
    with urllib.request.build_opener(urllib.request.ProxyHandler({})).open(request, timeout=60) as response:
        return bytes(response.read())


def megabytes(pid: int) -> int:
    return int(subprocess.check_output(["ps", "-o", "rss=", "-p", str(pid)])) // 1000


def main() -> int:
    with subprocess.Popen([sys.executable, "-m", "nutq", "serve", "--port", "0"], stderr=subprocess.PIPE) as server:
        try:
            assert server.stderr
            ask = partial(speak, server.stderr.readline().split()[-1].decode())
            expected, differing = list(map(ask, SENTENCES)) * 4, 0
            for number in range(1, ROUNDS + 1):
                start = time.perf_counter()
                with ThreadPoolExecutor(CLIENTS) as clients:
                    answers = list(clients.map(ask, SENTENCES * 4))
                differing += sum(answer != alone for answer, alone in zip(answers, expected, strict=True))
                rate = len(answers) / (time.perf_counter() - start)
                print(f"round {number}: {len(answers)} requests, {rate:.0f} a second, {megabytes(server.pid)} MB")
        finally:
            server.terminate()
    print(f"{differing} answers differ from what one client alone gets")
    return bool(differing)


if __name__ == "__main__":
    sys.exit(main())
