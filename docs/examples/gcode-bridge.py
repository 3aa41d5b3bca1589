#!/usr/bin/python3
"""Drives a Grbl controller from the robot-arm profile, and sends its answers back to be spoken.

    sudo apt install python3-paho-mqtt python3-serial
    voiced run --config config/robot-arm.yaml --reply-topic arm/reply --reply-timeout 30
    docs/examples/gcode-bridge.py /dev/ttyUSB0

Each joint is an axis, in degrees. The gripper is a servo on the spindle's output. Turn Grbl's soft limits on.
"""
import argparse
import json
import queue

import serial
from paho.mqtt import client as mqtt
from paho.mqtt.packettypes import PacketTypes
from paho.mqtt.properties import Properties

AXES = {"base": "X", "shoulder": "Y", "elbow": "Z", "forearm": "A", "wrist": "B", "hand": "C"}
BACKWARDS = {"left", "down", "counterclockwise"}
DEGREES_A_MINUTE = 3600
ERRORS = {"error:9": "The arm is locked by an alarm.", "error:15": "That joint is at its limit."}
CANCEL_JOG = b"\x85"
AWAIT_STANDSTILL = "G4 P0"

parser = argparse.ArgumentParser()
parser.add_argument("port")
parser.add_argument("--mqtt-host", default="127.0.0.1")
parser.add_argument("--mqtt-port", type=int, default=1883)
options = parser.parse_args()
grbl = serial.Serial(options.port, 115200, timeout=30)
orders = queue.Queue()
speed = 50


def gcode(topic, payload):
    """The lines for one action. Jogs are used because Grbl refuses one that is out of reach, and can cancel it."""
    global speed
    feed = f"F{DEGREES_A_MINUTE * speed // 100}"
    match topic.split("/")[1:]:
        case ["joint", joint, "rotate"]:
            order = json.loads(payload)
            degrees = int(order["degrees"]) * (-1 if order["direction"] in BACKWARDS else 1)
            return [f"$J=G91 {AXES[joint]}{degrees} {feed}", AWAIT_STANDSTILL]
        case ["joint", joint, "set"]:
            return [f"$J=G90 {AXES[joint]}{int(json.loads(payload)['angle'])} {feed}", AWAIT_STANDSTILL]
        case ["gripper"]:
            return [f"M3 S{10 * int(json.loads(payload)['opening'])}"]
        case ["home"]:
            return ["$H"]
        case ["speed"]:
            speed = int(json.loads(payload)["percent"])
    return []


def run(lines):
    """Sends each line after the last one's "ok". Returns what to say if one fails."""
    for line in lines:
        grbl.reset_input_buffer()
        grbl.write(line.encode() + b"\n")
        while not (answer := grbl.readline().decode(errors="replace")).startswith(("ok", "error", "ALARM")):
            if not answer:
                return "The controller does not answer."
        if answer.strip() != "ok":
            return ERRORS.get(answer.strip(), f"The controller says {answer.strip()}.")


def receive(client, _, message):
    # A stop must not wait behind the move that it is to end.
    if message.topic == "arm/stop":
        grbl.write(CANCEL_JOG)
        while not orders.empty():
            orders.get()
    elif message.topic != "arm/reply":
        orders.put(message)


client = mqtt.Client(protocol=mqtt.MQTTv5)
client.on_connect = lambda client, *_: client.subscribe("arm/#", qos=1)
client.on_subscribe = lambda *_: print("ready", flush=True)
client.on_message = receive
client.connect(options.mqtt_host, options.mqtt_port)
client.loop_start()
while True:
    order = orders.get()
    try:
        failure = run(gcode(order.topic, order.payload))
    except (KeyError, TypeError, ValueError):
        failure = "The arm does not know that order."
    if hasattr(order.properties, "ResponseTopic"):
        echo = Properties(PacketTypes.PUBLISH)
        echo.CorrelationData = order.properties.CorrelationData
        client.publish(order.properties.ResponseTopic, json.dumps({"ok": not failure, "message": failure}), qos=1, properties=echo)
