// The folders as rectangles: the area is their lines, and the colour their duplicated share.
/* global index, byId, element, number, percent */
/* exported startTreemap */

const MOST_TILES = 150;

function folderTree() {
  const node = (name, parent) => ({ name, parent, lines: 0, duplicated: 0, children: new Map() });
  const root = { ...node('All files', null), path: '' };
  for (const [path, lines, duplicated] of index.files) {
    let at = root;
    const names = path.split('/');
    names.forEach((name, depth) => {
      const key = depth < names.length - 1 ? `${name}/` : name;
      if (!at.children.has(key)) at.children.set(key, { ...node(key, at), path: at.path + key });
      at = at.children.get(key);
    });
    for (; at; at = at.parent) {
      at.lines += lines;
      at.duplicated += duplicated;
    }
  }
  return root;
}

/** Passes through folders that hold one folder and nothing else. */
function descend(folder) {
  const [only] = folder.children.values();
  return folder.children.size === 1 && only.children.size > 0 ? descend(only) : folder;
}

/** Lays rows along the shorter side for as long as that makes their tiles more square. */
function squarify(nodes, width, height) {
  const scale = (width * height) / nodes.reduce((sum, node) => sum + node.lines, 0);
  const tiles = [];
  let [x, y] = [0, 0];
  for (let from = 0, to = 0; from < nodes.length; from = to) {
    const upright = width - x >= height - y;
    const side = upright ? height - y : width - x;
    let area = 0;
    for (let worst = Infinity; to < nodes.length; to++) {
      const square = ((area + nodes[to].lines * scale) / side) ** 2 / scale;
      const ratio = Math.max(nodes[from].lines / square, square / nodes[to].lines);
      if (ratio > worst) break;
      worst = ratio;
      area += nodes[to].lines * scale;
    }
    const thickness = area / side;
    let along = 0;
    for (const node of nodes.slice(from, to)) {
      const length = (node.lines * scale) / thickness;
      const box = upright ? [x, y + along, thickness, length] : [x + along, y, length, thickness];
      tiles.push({ node, box });
      along += length;
    }
    [x, y] = upright ? [x + thickness, y] : [x, y + thickness];
  }
  return tiles;
}

/** The largest children, and one tile for the rest. */
function tilesIn(folder) {
  const nodes = [...folder.children.values()].filter((node) => node.lines > 0);
  const rest = nodes.sort((a, b) => b.lines - a.lines).splice(MOST_TILES);
  if (rest.length > 0) {
    const sum = (key) => rest.reduce((total, node) => total + node[key], 0);
    const name = `${number(rest.length)} more`;
    nodes.push({ name, isRest: true, lines: sum('lines'), duplicated: sum('duplicated') });
  }
  return nodes.sort((a, b) => b.lines - a.lines);
}

/** Calls `onChoice` with the path of each folder or file that is chosen. */
function startTreemap(onChoice) {
  const root = folderTree();
  const map = byId('map');
  let chosen = root;

  function choose(node) {
    chosen = node;
    draw();
    onChoice(node.path);
    (map.querySelector('button') ?? map).focus({ preventScroll: true });
  }

  function drawTrail() {
    const steps = [];
    for (let node = chosen; node; node = node.parent) {
      const step = element('button', { type: 'button' }, node.name);
      step.onclick = () => choose(node);
      if (node === chosen || node === root || node.children.size > 1) steps.unshift(step);
      else steps[0].prepend(node.name);
    }
    byId('trail').replaceChildren(...steps.flatMap((step, at) => (at ? ['›', step] : step)));
  }

  function drawTile({ node, box: [x, y, width, height] }, hottest) {
    const share = percent(node.duplicated, node.lines);
    const title = `${node.name}: ${share} of ${number(node.lines)} lines duplicated`;
    const tile = element('button', { type: 'button', title, 'aria-label': title });
    if (width > 44 && height > 20) tile.append(element('b', {}, node.name));
    if (width > 44 && height > 38) tile.append(element('span', {}, share));
    tile.style.cssText = `left:${x}px;top:${y}px;width:${width}px;height:${height}px`;
    tile.style.setProperty('--heat', `${(100 * node.duplicated) / node.lines / hottest}%`);
    tile.onclick = () => node.isRest || choose(descend(node));
    return tile;
  }

  function draw() {
    const nodes = chosen.children.size > 0 ? tilesIn(descend(chosen)) : [chosen];
    const shares = nodes.map((node) => node.duplicated / node.lines);
    const hottest = Math.max(0.2, Math.ceil(10 * Math.max(...shares)) / 10);
    const tiles = squarify(nodes, map.clientWidth || 1, map.clientHeight || 1);
    map.replaceChildren(...tiles.map((tile) => drawTile(tile, hottest)));
    byId('hottest').textContent = percent(hottest, 1);
    drawTrail();
  }

  map.onkeydown = (event) => {
    if (event.key === 'Escape' && chosen.parent) {
      let above = chosen.parent;
      while (above.parent && above.children.size === 1) above = above.parent;
      choose(above);
    }
  };
  addEventListener('resize', draw);
  draw();
}
