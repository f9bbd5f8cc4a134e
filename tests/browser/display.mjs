import { spawn } from "node:child_process";
import { once } from "node:events";

// An environment with a screen of its own, which lasts as long as the test.
export async function withScreen(test) {
  const server = spawn("Xvfb", ["-displayfd", "1", "-screen", "0", "1280x720x24", "-nolisten", "tcp"], {
    stdio: ["ignore", "pipe", "ignore"],
  });
  test.after(() => server.kill());
  const [number] = await once(server.stdout, "data");
  return { ...process.env, DISPLAY: `:${String(number).trim()}`, WAYLAND_DISPLAY: undefined };
}
