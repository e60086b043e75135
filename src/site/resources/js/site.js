document.addEventListener('DOMContentLoaded', () => {
  // The pages link to headings as repository hosts name them, and Doxia names them otherwise.
  for (const heading of document.querySelectorAll('main :is(h1, h2, h3, h4)')) {
    heading.id = heading.textContent.trim().toLowerCase().replace(/[^\w -]/g, '').replaceAll(' ', '-');
  }

  // For site.css, which stacks a table's cells on a phone.
  for (const cell of document.querySelectorAll('main td')) {
    const column = cell.closest('table').rows[0].cells[cell.cellIndex].textContent.trim();
    if (!cell.textContent.trim()) {
      // Doxia leaves a space in an empty cell, and :empty does not match that.
      cell.replaceChildren();
    } else if (column) {
      cell.dataset.column = column;
    }
  }

  // Unfolded, the menu would fill a phone's first screen.
  const pages = document.querySelector('#leftColumn nav > ul');
  const fold = document.createElement('details');
  fold.innerHTML = '<summary>Pages</summary>';
  pages.replaceWith(fold);
  fold.append(pages);
  const wide = matchMedia('(min-width: 768px)');
  wide.onchange = () => (fold.open = wide.matches);
  fold.open = wide.matches;

  document.getElementById(location.hash.slice(1))?.scrollIntoView();
});
