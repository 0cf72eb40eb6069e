// The 3D view: one instanced mesh for each part, seen without perspective. Lengths are in mm.
"use strict";

const PIECE = 17; // floats: three rows of the matrix, the exploded shift, 1 for a guard, its index
const HIGHLIGHT = [0.95, 0.15, 0.68], INK = [0.08, 0.09, 0.1], PALE = [0.9, 0.91, 0.93], ENTERING = [1, 0.5, 0.1];
const ENTRY_MS = 1400;
const vector = (xyz = [0, 0, 0]) => new THREE.Vector3(...xyz);
THREE.ColorManagement.enabled = false; // so that the colours are those of the pictures

function inflated(text) {
  const letters = atob(text), packed = new Uint8Array(letters.length);
  for (let i = 0; i < packed.length; i++) packed[i] = letters.charCodeAt(i);
  return new Response(new Blob([packed]).stream().pipeThrough(new DecompressionStream("deflate")));
}

async function unpackMeshes(text, counts) {
  const buffer = await inflated(text).arrayBuffer();
  let offset = 0;
  const take = (Kind, length) => new Kind(buffer, (offset += 4 * length) - 4 * length, length);
  return counts.map(([number, [vertices, triangles, pieces], colour]) => ({
    number,
    colour,
    vertices: take(Float32Array, 3 * vertices),
    triangles: take(Uint32Array, 3 * triangles),
    pieces: take(Float32Array, PIECE * pieces),
  }));
}

// The rims of the solid's faces: the edges that only one triangle has.
function rimsOf({ vertices, triangles }) {
  const open = new Set(), count = vertices.length / 3;
  triangles.forEach((a, t) => {
    const b = triangles[t % 3 === 2 ? t - 2 : t + 1];
    if (!open.delete(b * count + a)) open.add(a * count + b);
  });
  return Uint32Array.from([...open].flatMap((edge) => [Math.floor(edge / count), edge % count]));
}

// A round part looks the same at every angle, so it gets a stripe while it turns.
function striped(material, stripe) {
  material.onBeforeCompile = (shader) => {
    shader.uniforms.stripe = stripe;
    shader.vertexShader = "varying vec2 across;\n" + shader.vertexShader.replace("#include <begin_vertex>", "$&\nacross = position.xy;");
    shader.fragmentShader = "varying vec2 across;\nuniform float stripe;\n" + shader.fragmentShader.replace(
      "#include <color_fragment>",
      "$&\nif (abs(across.y) < .25 * across.x) diffuseColor.rgb = mix(diffuseColor.rgb, vec3(1., .45, .05), stripe);",
    );
  };
  return material;
}

class DrawnPart {
  stripe = { value: 0 };

  constructor(packed) {
    const { number, colour, vertices, triangles, pieces } = packed, count = pieces.length / PIECE;
    Object.assign(this, { number, colour, pieces });
    this.copies = Array.from({ length: count }, (_, i) => {
      const row = pieces.subarray(i * PIECE, (i + 1) * PIECE);
      const home = new THREE.Matrix4().set(...row.subarray(0, 12), 0, 0, 0, 1);
      return { home, away: vector(row.subarray(12, 15)), isGuard: row[15] > 0, index: row[16] };
    });
    const corners = new THREE.BufferAttribute(vertices, 3);
    const skin = new THREE.BufferGeometry().setAttribute("position", corners).setIndex(new THREE.BufferAttribute(triangles, 1));
    skin.computeVertexNormals();
    skin.computeBoundingBox();
    this.size = skin.boundingBox.getSize(vector()).length();
    const paint = new THREE.MeshLambertMaterial({ polygonOffset: true, polygonOffsetFactor: 1, polygonOffsetUnits: 1 });
    this.mesh = new THREE.InstancedMesh(skin, striped(paint, this.stripe), count);
    this.mesh.setColorAt(0, new THREE.Color());
    this.mesh.userData = this;
    const rims = new THREE.InstancedBufferGeometry().setAttribute("position", corners).setIndex(new THREE.BufferAttribute(rimsOf(packed), 1));
    const pen = new THREE.LineBasicMaterial({ color: new THREE.Color(...INK), transparent: true });
    pen.defines = { USE_INSTANCING: "" };
    this.lines = new THREE.LineSegments(rims.setAttribute("instanceMatrix", this.mesh.instanceMatrix), pen);
    this.ghost = new THREE.InstancedMesh(skin, new THREE.MeshBasicMaterial({ transparent: true, opacity: 0.4, depthTest: false }), 0);
    Object.assign(this.ghost, { instanceMatrix: this.mesh.instanceMatrix, instanceColor: this.mesh.instanceColor, renderOrder: 1 });
    this.mesh.frustumCulled = this.lines.frustumCulled = this.ghost.frustumCulled = false;
  }

  // `pose` gives a copy's matrix, or null to hide it. A copy that has a `mark` takes that colour,
  // and shows through whatever hides it.
  arrange(pose, mark, usual) {
    const { mesh, ghost } = this, colour = new THREE.Color();
    mesh.count = ghost.count = 0;
    for (const copy of [...this.copies.filter(mark), ...this.copies.filter((each) => !mark(each))]) {
      const matrix = pose(copy);
      if (!matrix) continue;
      if (mark(copy)) ghost.count++;
      mesh.setColorAt(mesh.count, colour.setRGB(...(mark(copy) || usual)));
      mesh.setMatrixAt(mesh.count++, matrix);
    }
    ghost.visible = ghost.count > 0;
    this.lines.geometry.instanceCount = mesh.count;
    mesh.instanceMatrix.needsUpdate = mesh.instanceColor.needsUpdate = true;
    mesh.boundingSphere = null;
  }

  // Of the box round each copy that is shown.
  *corners() {
    const { min, max } = this.mesh.geometry.boundingBox, matrix = new THREE.Matrix4();
    for (let i = 0; i < this.mesh.count; i++) {
      this.mesh.getMatrixAt(i, matrix);
      for (const x of [min.x, max.x]) for (const y of [min.y, max.y]) for (const z of [min.z, max.z]) yield vector([x, y, z]).applyMatrix4(matrix);
    }
  }

  dispose() {
    for (const { geometry, material } of [this.mesh, this.lines, this.ghost]) geometry.dispose(), material.dispose();
    this.mesh.dispose();
  }
}

class Viewer {
  parts = [];
  explode = 0;
  noGuards = false;
  chosen = null;
  framed = () => true; // which parts are kept in view, until the user moves it
  rotors = new Map(); // by the index of each piece that turns
  pace = 0; // the machine's seconds in one of ours
  seconds = 0; // for which it has run
  step = null; // of the assembly: its pieces by index, each entering one with its offset
  retired = [];

  constructor(canvas, context, onPick) {
    Object.assign(this, { canvas, onPick });
    this.renderer = new THREE.WebGLRenderer({ canvas, context });
    this.renderer.outputColorSpace = THREE.LinearSRGBColorSpace;
    this.renderer.setClearColor(0xffffff);
    this.camera = new THREE.OrthographicCamera();
    this.camera.up.set(0, 0, 1);
    this.camera.position.set(-0.72, -0.56, 0.41);
    for (const [toward, strength] of [[[-0.35, 0.7, 0.62], 0.52], [[0.7, 0.1, 0.7], 0.24]]) {
      const light = new THREE.DirectionalLight(0xffffff, Math.PI * strength);
      light.position.set(...toward);
      this.camera.add(light, light.target);
    }
    this.machine = new THREE.Group();
    this.scene = new THREE.Scene().add(this.camera, this.machine, new THREE.AmbientLight(0xffffff, Math.PI * 0.46));
    this.listen();
    new ResizeObserver(() => this.update()).observe(canvas);
  }

  load(meshes) {
    this.retired.push(...this.parts);
    this.parts = meshes.map((mesh) => new DrawnPart(mesh));
    this.machine.clear();
    for (const part of this.parts) this.machine.add(part.mesh, part.lines, part.ghost);
    const reach = (part) => part.copies.reduce((far, copy) => Math.max(far, vector().setFromMatrixPosition(copy.home).length()), 0) + part.size;
    this.distance = 4 * Math.max(300, ...this.parts.map(reach));
    Object.assign(this.camera, { near: 0, far: 2 * this.distance });
    Object.assign(this.controls, { minZoom: 1 / this.distance, maxZoom: 1 / 20 });
    this.lookAt(this.controls.target);
    this.update({ rotors: new Map(), step: null });
  }

  // Each axis has a point, a direction, its rpm right-handed about that, and its pieces.
  turnWith(axes) {
    const rotors = new Map(axes.flatMap((axis) => axis.pieces.map((index) => [index, axis])));
    this.update({ rotors });
  }

  get mmPerPixel() {
    return 1 / this.camera.zoom / this.canvas.clientHeight;
  }

  // From 1 as a step's pieces appear, to 0 when they are home.
  get stillToGo() {
    return this.step ? 1 - THREE.MathUtils.smoothstep((performance.now() - this.step.begun) / ENTRY_MS, 0.2, 1) : 0;
  }

  pose(copy, stillToGo) {
    const { step } = this, offset = step?.entering.get(copy.index), axis = this.rotors.get(copy.index);
    if (!offset && ((step && !step.before.has(copy.index)) || (copy.isGuard && this.noGuards))) return null;
    const matrix = copy.home.clone(), shift = copy.away.clone().multiplyScalar(this.explode);
    if (offset) shift.addScaledVector(vector(offset), stillToGo);
    if (axis && this.seconds) {
      const turn = new THREE.Matrix4().makeRotationAxis(vector(axis.direction), this.seconds * axis.rpm * Math.PI / 30);
      matrix.premultiply(turn.setPosition(vector(axis.point).sub(vector(axis.point).applyMatrix4(turn))));
    }
    return matrix.setPosition(shift.add(vector().setFromMatrixPosition(matrix)));
  }

  arrange(parts, stillToGo = this.stillToGo) {
    for (const part of parts) {
      const mark = (copy) => (part.number === this.chosen ? HIGHLIGHT : this.step?.entering.has(copy.index) && ENTERING);
      part.arrange((copy) => this.pose(copy, stillToGo), mark, this.step ? PALE : part.colour);
    }
  }

  lookAt(target) {
    const back = vector([0, 0, 1]).applyQuaternion(this.camera.quaternion);
    this.controls.target.copy(target);
    this.camera.position.copy(target).addScaledVector(back, this.distance);
    this.camera.updateMatrixWorld();
  }

  frame(wanted) {
    const box = new THREE.Box3(), { quaternion } = this.camera, inward = quaternion.clone().invert();
    const parts = this.parts.filter(wanted);
    for (const stillToGo of this.step ? [1, 0] : [0]) {
      this.arrange(parts, stillToGo);
      for (const part of parts) for (const corner of part.corners()) box.expandByPoint(corner.applyQuaternion(inward));
    }
    if (box.isEmpty()) return;
    const size = box.getSize(vector()), { clientWidth, clientHeight } = this.canvas;
    this.camera.zoom = 1 / (1.08 * Math.max(size.y, size.x * clientHeight / clientWidth, 300));
    this.lookAt(box.getCenter(vector()).applyQuaternion(quaternion));
  }

  update(changes = {}) {
    Object.assign(this, changes);
    if (!this.canvas.clientHeight) return;
    const half = this.canvas.clientWidth / this.canvas.clientHeight / 2;
    Object.assign(this.camera, { left: -half, right: half, top: 0.5, bottom: -0.5 });
    if (this.framed) this.frame(this.framed);
    this.camera.updateProjectionMatrix();
    this.arrange(this.parts);
    this.turning = this.parts.filter((part) => part.copies.some((copy) => this.rotors.has(copy.index)));
    for (const part of this.parts) part.stripe.value = 0;
    for (const part of this.turning) part.stripe.value = this.pace && part.copies.every((copy) => this.isOnItsAxis(copy)) ? 0.85 : 0;
    this.redraw();
  }

  isOnItsAxis({ home, index }) {
    const axis = this.rotors.get(index);
    const isOn = (z) => vector([0, 0, z]).applyMatrix4(home).sub(vector(axis.point)).cross(vector(axis.direction)).length() < 1;
    return axis && isOn(0) && isOn(100);
  }

  redraw() {
    this.pending ||= requestAnimationFrame((now) => this.draw(now));
  }

  draw(now) {
    const { renderer, canvas } = this, stillToGo = this.stillToGo;
    const isRunning = this.pace > 0 && this.rotors.size > 0;
    if (isRunning) this.seconds += this.pace * (now - (this.drawnAt ?? now)) / 1000;
    this.drawnAt = isRunning ? now : null;
    this.arrange(this.step ? this.parts : isRunning ? this.turning : [], stillToGo);
    // Drawn large and scaled down: with multisampling, some renderers let hidden edges show.
    const [width, height] = [canvas.clientWidth, canvas.clientHeight].map((x) => Math.round(x * Math.max(2, devicePixelRatio)));
    if (canvas.width !== width || canvas.height !== height) renderer.setSize(width, height, false);
    // Specks are left out, and outlines fade with distance, or a long machine would be all ink.
    for (const { mesh, lines, size, number } of this.parts) {
      mesh.visible = mesh.count > 0 && (size > 1.5 * this.mmPerPixel || number === this.chosen);
      lines.visible = mesh.count > 0 && size > 12 * this.mmPerPixel;
      lines.material.opacity = Math.min(1, 6 / this.mmPerPixel);
    }
    renderer.render(this.scene, this.camera);
    for (const part of this.retired.splice(0)) part.dispose(); // only now, so that the shaders are kept
    this.pending = 0;
    if (isRunning || stillToGo > 0) this.redraw();
  }

  // The nearest part under the pointer, and where the line of sight meets it.
  pick({ clientX, clientY }) {
    const box = this.canvas.getBoundingClientRect(), ray = new THREE.Raycaster();
    this.camera.updateMatrixWorld();
    ray.setFromCamera({ x: 2 * (clientX - box.left) / box.width - 1, y: 1 - 2 * (clientY - box.top) / box.height }, this.camera);
    return ray.intersectObjects(this.parts.map((part) => part.mesh).filter((mesh) => mesh.count), false)[0];
  }

  listen() {
    const { canvas, camera } = this;
    let pressed = null;
    canvas.addEventListener("pointerdown", (event) => {
      pressed = event.isPrimary ? { event, hit: this.pick(event) } : null;
      if (!pressed?.hit) return;
      // Turning is at the depth of the point grabbed, so that it stays in view however long the machine.
      const ahead = camera.getWorldDirection(vector()), { target } = this.controls;
      this.lookAt(target.clone().addScaledVector(ahead, pressed.hit.point.clone().sub(target).dot(ahead)));
    });
    canvas.addEventListener("pointerup", ({ clientX, clientY, button }) => {
      const isClick = pressed && button === 0 && Math.hypot(clientX - pressed.event.clientX, clientY - pressed.event.clientY) < 4;
      if (isClick) this.onPick(pressed.hit?.object.userData.number);
    });
    canvas.addEventListener("keydown", ({ key }) => {
      const factor = { "+": 1.25, "=": 1.25, "-": 0.8 }[key];
      if (!factor) return;
      camera.zoom *= factor;
      this.update({ framed: null });
    });
    this.controls = Object.assign(new THREE.OrbitControls(camera, canvas), { zoomToCursor: true, zoomSpeed: 3, keyRotateSpeed: 15, keyPanSpeed: 25 });
    this.controls.listenToKeyEvents(canvas);
    this.controls.addEventListener("change", () => {
      this.framed = null;
      this.redraw();
    });
  }
}
