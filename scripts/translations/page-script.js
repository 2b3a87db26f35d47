/* global PAGE_TEXT */
// Translates what index.html says when the game's own code cannot run. ES5, so that any browser can read it.
(function translatePage() {
  if (document.readyState === 'loading') {
    return document.addEventListener('readystatechange', translatePage);
  }
  var boot = document.getElementById('boot');
  var text = PAGE_TEXT[navigator.language.split('-')[0]];
  if (!boot || !text) return;
  boot.lang = navigator.language;

  var nodes = document.createTreeWalker(boot, NodeFilter.SHOW_TEXT, null, false);
  while (nodes.nextNode()) {
    var translated = text[nodes.currentNode.data.trim().replace(/\s+/g, ' ')];
    if (translated) nodes.currentNode.data = translated + ' ';
  }
  [].forEach.call(boot.querySelectorAll('[aria-label]'), function (element) {
    var label = element.getAttribute('aria-label');
    element.setAttribute('aria-label', text[label] || label);
  });
})();
