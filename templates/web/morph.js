// Makes the children of `old` like those of `fresh`, in place, so that focus, caret and scrolling are kept.
export function morph(old, fresh) {
  const wanted = [...fresh.childNodes];
  const ids = new Set(wanted.map((node) => node.id));
  for (const node of [...old.children]) if (node.id && !ids.has(node.id)) node.remove();
  let next = old.firstChild;
  const removeUpTo = (end) => {
    while (next !== end) {
      const after = next.nextSibling;
      next.remove();
      next = after;
    }
  };
  for (const node of wanted) {
    let twin = next;
    while (node.id && twin && twin.id !== node.id) twin = twin.nextSibling;
    if (!twin || twin.nodeName !== node.nodeName || twin.id !== node.id) {
      old.insertBefore(node, next);
      continue;
    }
    removeUpTo(twin);
    next = twin.nextSibling;
    update(twin, node);
  }
  removeUpTo(null);
}

function update(old, fresh) {
  if (old.nodeType !== Node.ELEMENT_NODE) return void (old.nodeValue !== fresh.nodeValue && (old.nodeValue = fresh.nodeValue));
  const { value, checked } = fresh;
  if (!old.isEqualNode(fresh) || old.querySelector("input, select, textarea")) {
    for (const { name } of [...old.attributes]) if (!fresh.hasAttribute(name)) old.removeAttribute(name);
    for (const each of fresh.attributes) if (old.getAttribute(each.name) !== each.value) old.setAttribute(each.name, each.value);
    morph(old, fresh);
  }
  if (old.matches("[type=checkbox], [type=radio]")) old.checked = checked;
  else if (old.matches("[data-key]") && old !== document.activeElement && old.value !== value) old.value = value;
}
