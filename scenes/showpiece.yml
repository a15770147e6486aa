# yaml-language-server: $schema=scene.schema.json
# An astronomer's table in the late sun: the picture at the top of the README. It needs chapter 24,
# and takes a few minutes. For a quick look, add --width 400 --samples 8.
- add: camera
  width: 1100
  height: 495
  field-of-view: 0.86
  from: [4, 33, -104]
  to: [0, 15, 0]
  aperture: 0.7
  focal-distance: 103
  samples: 16
  integrator: { type: path, depth: 4, firefly-limit: 8 }
  exposure: 0.5
  tone-map: filmic
  denoise: true

- { add: sky, color: [0.22, 0.3, 0.42] }
- add: sphere
  material: { emission: [4000, 3100, 2050], diffuse: 0, specular: 0 }
  transform: [[scale, 110, 110, 110], [translate, -3600, 1800, -2100]]

# The window, which is out of sight on the left.
- add: group
  material: { color: [0.5, 0.45, 0.4], diffuse: 1, specular: 0 }
  transform: [[translate, -70, 0, 0]]
  children:
    - { add: cube, transform: [[scale, 0.5, 70, 22], [translate, 0, 70, 4]] }
    - { add: cube, transform: [[scale, 0.5, 70, 30], [translate, 0, 70, -114]] }
    - { add: cube, transform: [[scale, 0.5, 6, 36], [translate, 0, 6, -49]] }
    - { add: cube, transform: [[scale, 0.5, 16, 36], [translate, 0, 124, -49]] }
    - { add: cube, transform: [[scale, 0.5, 1.5, 36], [translate, 0, 76, -49]] }
    - { add: cube, transform: [[scale, 0.5, 50, 1.3], [translate, 0, 60, -42]] }

- add: cube
  material: { color: [0.04, 0.15, 0.17], diffuse: 1, specular: 0 }
  transform: [[scale, 120, 70, 1], [translate, 30, 60, 25]]

- add: cube
  transform: [[scale, 100, 2, 40], [translate, 20, -2, -15]]
  material:
    diffuse: 0.95
    specular: 0
    reflective: 0.07
    pattern:
      type: noise
      octaves: 3
      colors: [[0.09, 0.035, 0.014], [0.26, 0.12, 0.045]]
      transform: [[scale, 0.3, 1, 0.03]]

- define: brass
  value: { metal: true, color: [0.95, 0.68, 0.3], roughness: 0.1 }
- define: ring
  value: { add: obj, file: models/ring.obj }

# An armillary sphere.
- add: group
  material: brass
  transform: [[translate, 6, 0, 4]]
  children:
    - { add: cylinder, min: 0, max: 1, closed: true, transform: [[scale, 7, 0.9, 7]] }
    - { add: cone, min: -1, max: 0, transform: [[scale, 5.5, 3.5, 5.5], [translate, 0, 4.4, 0]] }
    - { add: sphere, transform: [[scale, 1.4, 1.4, 1.4], [translate, 0, 4.3, 0]] }
    - add: group
      transform: [[rotate-z, -0.41], [rotate-y, 0.4], [translate, 0, 19.3, 0]]
      children:
        - { add: ring, transform: [[scale, 14, 22, 14], [rotate-x, PI/2]] }
        - { add: ring, transform: [[scale, 13.2, 13.2, 13.2], [rotate-z, PI/2], [rotate-y, 0.3]] }
        - { add: ring, transform: [[scale, 13.2, 13.2, 13.2]] }
        - { add: ring, transform: [[scale, 12.4, 40, 12.4], [rotate-x, -0.3], [rotate-z, 0.6]] }
        - { add: cylinder, min: -14, max: 16, transform: [[scale, 0.25, 1, 0.25]] }
        - { add: sphere, transform: [[scale, 0.8, 0.8, 0.8], [translate, 0, 16, 0]] }
        - add: sphere
          transform: [[scale, 7, 7, 7]]
          material:
            diffuse: 0.9
            specular: 0.5
            pattern:
              type: map
              mapping: spherical
              uv-pattern: { type: image, file: images/planet.png, filter: bilinear }

# Two books.
- define: book
  value:
    add: group
    children:
      - { add: cube, transform: [[scale, 1, 0.06, 1], [translate, 0, 0.06, 0]] }
      - { add: cube, transform: [[scale, 1, 0.06, 1], [translate, 0, 0.94, 0]] }
      - { add: cube, transform: [[scale, 0.02, 0.5, 1], [translate, -1, 0.5, 0]] }
      - add: cube
        material: { color: [0.8, 0.7, 0.5], specular: 0 }
        transform: [[scale, 0.96, 0.4, 0.95], [translate, 0, 0.5, 0]]
- add: book
  material: { color: [0.3, 0.025, 0.02], specular: 0.1, shininess: 30 }
  transform: [[scale, 9, 3.6, 12], [rotate-y, -1.25], [translate, -27, 0, 6]]
- add: book
  material: { color: [0.03, 0.07, 0.22], specular: 0 }
  transform: [[scale, 8, 2.6, 11], [rotate-y, 1.4], [translate, -26, 3.6, 6]]

# A telescope.
- add: group
  material: brass
  transform: [[rotate-z, -PI/2], [rotate-y, 0.22], [translate, -33, 2.1, -11]]
  children:
    - { add: cylinder, min: 0, max: 2, closed: true, transform: [[scale, 2.1, 1, 2.1]] }
    - add: cylinder
      min: 2
      max: 12
      material: { color: [0.09, 0.025, 0.012], specular: 0.3, shininess: 40 }
      transform: [[scale, 1.9, 1, 1.9]]
    - { add: cylinder, min: 12, max: 13.5, closed: true, transform: [[scale, 2.1, 1, 2.1]] }
    - { add: cylinder, min: 13, max: 21, closed: true, transform: [[scale, 1.5, 1, 1.5]] }
    - { add: cylinder, min: 21, max: 27, transform: [[scale, 1.1, 1, 1.1]] }
    - { add: cylinder, min: 27, max: 28, closed: true, transform: [[scale, 1.4, 1, 1.4]] }

- define: orange
  value:
    add: sphere
    material:
      color: [0.8, 0.2, 0.005]
      specular: 0.5
      shininess: 60
      bump-map:
        depth: 0.05
        pattern:
          { type: noise, colors: [[0, 0, 0], [1, 1, 1]], transform: [[scale, 0.08, 0.08, 0.08]] }
- { add: orange, transform: [[scale, 4, 3.8, 4], [translate, 25, 3.8, -8]] }
- { add: orange, transform: [[scale, 3.8, 3.6, 3.8], [translate, 33, 3.6, -2]] }
- { add: orange, transform: [[scale, 3.6, 3.4, 3.6], [translate, -25, 9.6, 4]] }
