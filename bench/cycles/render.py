"""Draws a scene in Cycles on the race's terms: no denoiser, clamp or adaptive sampling, and a box filter.

    blender -b [scene.blend] -P render.py -- WIDTH HEIGHT SAMPLES SEED THREADS OUT.png [scene.json]

The JSON file is one that scenes.ts wrote.
"""
import json
import sys

import bpy
from mathutils import Vector


def from_book(xyz):
    """Blender is right-handed, with z up, and has the middle of a panorama at +x."""
    return Vector((xyz[2], -xyz[0], xyz[1]))


def add(scene, name, data):
    thing = bpy.data.objects.new(name, data)
    scene.collection.objects.link(thing)
    return thing


def material_of(part):
    """A part that emits is black, so one shader does for each."""
    material = bpy.data.materials.new("part")
    material.use_nodes = True
    tree = material.node_tree
    shader = tree.nodes.new("ShaderNodeEmission" if "emission" in part else "ShaderNodeBsdfDiffuse")
    shader.inputs["Color"].default_value = part.get("emission", part["albedo"]) + [1]
    tree.links.new(shader.outputs[0], tree.nodes["Material Output"].inputs["Surface"])
    return material


def build(description):
    bpy.ops.wm.read_factory_settings(use_empty=True)
    scene = bpy.context.scene
    for part in description["parts"]:
        mesh = bpy.data.meshes.new("part")
        mesh.from_pydata([from_book(each) for each in part["vertices"]], [], part["faces"])
        mesh.materials.append(material_of(part))
        add(scene, "part", mesh)

    view = description["camera"]
    scene.camera = add(scene, "camera", bpy.data.cameras.new("camera"))
    scene.camera.data.angle = view["angle"]
    scene.camera.data.clip_end = 1e5
    scene.camera.location = from_book(view["from"])
    forward = from_book(view["to"]) - from_book(view["from"])
    scene.camera.rotation_euler = forward.to_track_quat("-Z", "Y").to_euler()

    if "sky" in description:
        scene.world = bpy.data.worlds.new("sky")
        scene.world.use_nodes = True
        nodes = scene.world.node_tree.nodes
        image = nodes.new("ShaderNodeTexEnvironment")
        image.image = bpy.data.images.load(description["sky"])
        scene.world.node_tree.links.new(image.outputs["Color"], nodes["Background"].inputs["Color"])


def draw(scene, width, height, samples, seed, threads, out):
    settings = {
        scene.render: dict(
            engine="CYCLES",
            resolution_x=width,
            resolution_y=height,
            resolution_percentage=100,
            threads_mode="FIXED",
            threads=threads,
            dither_intensity=0,
            filepath=out,
        ),
        scene.render.image_settings: dict(file_format="PNG", color_mode="RGB", color_depth="8"),
        scene.view_settings: dict(view_transform="Standard"),
        scene.cycles: dict(
            device="CPU",
            samples=samples,
            seed=seed,
            use_denoising=False,
            use_adaptive_sampling=False,
            sample_clamp_direct=0,
            sample_clamp_indirect=0,
            max_bounces=64,
            diffuse_bounces=64,
            pixel_filter_type="BOX",
        ),
    }
    for owner, values in settings.items():
        for name, value in values.items():
            setattr(owner, name, value)
    bpy.ops.render.render(write_still=True)


arguments = sys.argv[sys.argv.index("--") + 1 :]
for path in arguments[6:]:
    with open(path, encoding="utf-8") as file:
        build(json.load(file))
draw(bpy.context.scene, *map(int, arguments[:5]), arguments[5])
