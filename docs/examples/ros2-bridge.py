#!/usr/bin/python3
"""Turns the example grammar's commands into a ROS 2 robot's velocities. UNTESTED: it has never been run under ROS 2.

    sudo apt install python3-paho-mqtt
    voiced run
    docs/examples/ros2-bridge.py    # in a shell that has sourced ROS 2's setup.bash

It drives by the clock, with no odometry. What the robot publishes on /say is spoken, if the setting 'prompts' is not off.
"""
import json
import math
import time

import rclpy
from geometry_msgs.msg import Twist
from paho.mqtt import client as mqtt
from std_msgs.msg import String

METERS_A_SECOND = 0.2
RADIANS_A_SECOND = 0.5

rclpy.init()
node = rclpy.create_node("voiced")
wheels = node.create_publisher(Twist, "cmd_vel", 10)
motion = (Twist(), 0.0)


def receive(client, _, message):
    global motion
    command = json.loads(message.payload)
    slots, twist, seconds = command["slots"], Twist(), 0
    sign = -1 if slots.get("direction") == "backward" or slots.get("side") == "right" else 1
    if command["intent"] == "Move":
        twist.linear.x, seconds = sign * METERS_A_SECOND, slots.get("distance", 0.5) / METERS_A_SECOND
    elif command["intent"] == "Turn":
        twist.angular.z, seconds = sign * RADIANS_A_SECOND, math.radians(slots.get("degrees", 90)) / RADIANS_A_SECOND
    motion = (twist, time.monotonic() + seconds)


def drive():
    twist, until = motion
    wheels.publish(twist if time.monotonic() < until else Twist())


client = mqtt.Client()
client.on_connect = lambda client, *_: client.subscribe("voiced/default/command", qos=1)
client.on_message = receive
client.connect("127.0.0.1")
client.loop_start()
node.create_subscription(String, "say", lambda text: client.publish("voiced/default/say", text.data), 10)
node.create_timer(0.05, drive)
rclpy.spin(node)
