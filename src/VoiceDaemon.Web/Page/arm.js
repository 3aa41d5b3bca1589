import { find, part, write } from "./dom.js";

/** A grammar with one of these intents is for this device. */
export const signatures = ["RotateJoint"];

const home = () => ({ base: 0, shoulder: 0, elbow: 0, forearm: 0, wrist: 0, hand: 0 });

/**
 * Degrees from the home position.
 * @type {Record<string, number>}
 */
let angles = home();
let opening = 100, speed = 50, isUnlocked = false;

/** @param {string} name */
const piece = name => find(`#arm-${name}`, SVGElement);

/**
 * A turn about a limb's own axis shows from the side as a change of width.
 * @param {number} degrees
 */
const roll = degrees => `scaleX(${0.65 + 0.35 * Math.cos(degrees * Math.PI / 90)})`;

function draw() {
  const across = Math.cos(angles.base * Math.PI / 180), gap = opening * 0.12;
  const transforms = {
    base: `scaleX(${(across < 0 ? -1 : 1) * Math.max(0.45, Math.abs(across))})`,
    compass: `rotate(${angles.base}deg)`,
    shoulder: `rotate(${angles.shoulder - 10}deg)`,
    elbow: `rotate(${angles.elbow + 75}deg)`,
    wrist: `rotate(${angles.wrist + 35}deg)`,
    forearm: roll(angles.forearm),
    hand: roll(angles.hand),
    left: `translateX(${-gap}px)`,
    right: `translateX(${gap}px)`,
  };
  for (const [name, transform] of Object.entries(transforms)) piece(name).style.transform = transform;
  piece("lamp").classList.toggle("on", isUnlocked);
  part("arm").style.setProperty("--pace", `${2.2 - speed / 50}s`);
  const moved = Object.entries(angles).filter(([, angle]) => angle !== 0).map(([joint, angle]) => `${joint} ${angle}°`);
  write(part("arm-state"), [isUnlocked ? "Ready" : "Locked", ...moved, `gripper ${opening}% open`, `speed ${speed}%`].join(" · "));
}

/** @param {boolean} isLocked */
export function setLocked(isLocked) {
  isUnlocked = !isLocked;
  draw();
}

/** @param {string} intent @param {Slots} slots */
export function obey(intent, slots) {
  const joint = String(slots.joint), sign = ["left", "up", "counterclockwise"].includes(String(slots.direction)) ? -1 : 1;
  if (intent === "Stop") {
    part("arm").getAnimations({ subtree: true }).forEach(movement => movement.pause());
    return write(part("arm-state"), "Stopped");
  }

  part("arm").getAnimations({ subtree: true }).forEach(movement => movement.play());
  const angle = intent === "SetJoint" ? Number(slots.angle) : angles[joint] + sign * Number(slots.degrees);
  if (Object.hasOwn(angles, joint) && Number.isFinite(angle)) angles[joint] = Math.max(-180, Math.min(180, angle));
  if (intent === "Gripper") opening = Number(slots.opening);
  if (intent === "SetSpeed") speed = Number(slots.speed);
  if (intent === "GoHome") angles = home();
  draw();
}

draw();
