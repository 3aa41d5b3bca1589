#!/usr/bin/python3
"""Prints the commands in 16 kHz 16-bit mono PCM on standard input.

    arecord -f S16_LE -r 16000 -t raw | ./listen.py ./libvoiced.so commands.yaml
"""
import json
import os
import sys
from ctypes import CDLL, c_char_p, c_double, c_int32, c_size_t, c_void_p

voiced = CDLL(sys.argv[1])
voiced.voiced_create.argtypes = [c_char_p, c_char_p, c_int32, c_double]
voiced.voiced_create.restype = c_void_p
voiced.voiced_feed.argtypes = [c_void_p, c_char_p, c_size_t]
voiced.voiced_finish.argtypes = voiced.voiced_next.argtypes = voiced.voiced_destroy.argtypes = [c_void_p]
voiced.voiced_next.restype = voiced.voiced_last_error.restype = c_char_p


def check(succeeded):
    if not succeeded:
        sys.exit(voiced.voiced_last_error().decode())


def show():
    while text := voiced.voiced_next(listener):
        heard = json.loads(text)
        if heard["accepted"]:
            print(heard["intent"], heard["slots"], flush=True)
        elif "prompt" in heard:
            print(heard["prompt"]["text"], flush=True)


listener = voiced.voiced_create(os.fsencode(sys.argv[2]), None, 16000, 0.5)
check(listener)
while block := sys.stdin.buffer.read(960):
    check(voiced.voiced_feed(listener, block, len(block) // 2) == 0)
    show()
check(voiced.voiced_finish(listener) == 0)
show()
voiced.voiced_destroy(listener)
