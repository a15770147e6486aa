# yaml-language-server: $schema=scene.schema.json
# Textures from files: on a model, on a globe, and as a floor's normals. It needs chapter 19.
- add: camera
  width: 800
  height: 450
  field-of-view: 0.85
  from: [0, 4, -10]
  to: [0, 1.3, 0]

- add: area-light
  corner: [-9, 9, -9]
  uvec: [2, 0, -2]
  vvec: [0, 3, 0]
  usteps: 3
  vsteps: 3
  jitter: true
  intensity: [1.25, 1.2, 1.15]

- add: sky
  color: [0.1, 0.16, 0.34]

- define: crate
  value: { add: obj, file: models/crate.obj }
- add: crate
  transform: [[rotate-y, 0.35], [translate, -2, 1, 0.8]]
- add: crate
  transform: [[scale, 0.55, 0.55, 0.55], [rotate-y, -0.2], [translate, -2, 2.55, 0.8]]
- add: crate
  transform: [[scale, 0.5, 0.5, 0.5], [rotate-y, 0.1], [translate, -0.5, 0.5, -1.7]]

- add: sphere
  transform: [[scale, 1.35, 1.35, 1.35], [rotate-z, 0.3], [translate, 1.9, 1.35, 0]]
  material:
    ambient: 0.2
    specular: 0.2
    pattern:
      type: map
      mapping: spherical
      uv-pattern: { type: image, file: images/planet.png, filter: bilinear, tiled: true }

- add: cube
  transform: [[translate, 0, -1, 0], [scale, 6, 0.1, 4]]
  material:
    color: [0.2, 0.55, 0.58]
    ambient: 0.2
    reflective: 0.1
    normal-map:
      pattern:
        type: map
        mapping: planar
        uv-pattern: { type: image, file: images/tile-normals.png, filter: bilinear, tiled: true }
        transform: [[scale, 1.5, 1.5, 1.5], [rotate-y, 0.5], [scale, 1/6, 1, 1/4]]
