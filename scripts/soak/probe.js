// Runs in the page before the game does, and counts what the garbage collector cannot see.
window.soakCounts = { textures: 0, buffers: 0, programs: 0, audioNodes: 0 };

function after(owner, method, note) {
  owner[method] = new Proxy(owner[method], {
    apply(original, self, args) {
      const result = Reflect.apply(original, self, args);
      note({ self, args, result });
      return result;
    },
  });
}

function tally(name) {
  const live = new WeakSet();
  return {
    add(object) {
      if (!live.has(object)) window.soakCounts[name]++;
      live.add(object);
    },
    remove(object) {
      if (live.delete(object)) window.soakCounts[name]--;
    },
  };
}

for (const kind of ['Texture', 'Buffer', 'Program']) {
  const objects = tally(`${kind.toLowerCase()}s`);
  for (const { prototype } of [WebGLRenderingContext, WebGL2RenderingContext]) {
    after(prototype, `create${kind}`, ({ result }) => objects.add(result));
    after(prototype, `delete${kind}`, ({ args }) => objects.remove(args[0]));
  }
}

const connected = tally('audioNodes');
after(AudioNode.prototype, 'connect', ({ self }) => {
  if (self.context instanceof AudioContext) connected.add(self);
});
after(AudioNode.prototype, 'disconnect', ({ self }) => connected.remove(self));
