"""Starts Kerf's kernel and runs cells on it for the specs: one JSON request and one JSON reply on each line.

With --bare, the kernel starts without Kerf on its class path.
"""

import asyncio
import json
import os
import subprocess
import sys

from kernel_spec import kernel_manager

PATIENCE_SECONDS = 300


async def run(manager, client, code, interrupt_at):
    """Gives the status and the outputs. An output that holds interrupt_at sets off an interrupt."""
    request = client.execute(code)
    messages = []
    while True:
        message = await client.get_iopub_msg(timeout=PATIENCE_SECONDS)
        kind, content = message["msg_type"], message["content"]
        if content.get("execution_state") == "idle" and message["parent_header"].get("msg_id") == request:
            break
        if kind in ("stream", "display_data", "update_display_data", "execute_result"):
            messages.append({"output_type": kind, **content})
            if interrupt_at and interrupt_at in json.dumps(content):
                interrupt_at = None
                await manager.interrupt_kernel()
    while True:
        reply = await client.get_shell_msg(timeout=PATIENCE_SECONDS)
        if reply["parent_header"].get("msg_id") == request:
            return {"status": reply["content"]["status"], "outputs": messages}


def without_kerf(argument):
    if not argument.startswith("-classpath="):
        return argument
    jars = argument.split(os.pathsep)
    return os.pathsep.join(jar for jar in jars if os.path.basename(os.path.dirname(jar)) != "cells")


async def main():
    manager = kernel_manager()
    if "--bare" in sys.argv:
        manager.kernel_spec.argv = [without_kerf(argument) for argument in manager.kernel_spec.argv]
    await manager.start_kernel(stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    client = manager.client()
    try:
        client.start_channels()
        await client.wait_for_ready(timeout=PATIENCE_SECONDS)
        for line in sys.stdin:
            request = json.loads(line)
            print(json.dumps(await run(manager, client, request["code"], request["interruptAt"])), flush=True)
    finally:
        client.stop_channels()
        await manager.shutdown_kernel(now=True)


asyncio.run(main())
