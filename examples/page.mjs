// The page around each example.
export const escape = (text) => text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);

export const page = (title, body, { titlePrefix = '', lang = 'en' } = {}) => `<!DOCTYPE html>
<html lang="${lang}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${titlePrefix}${title}</title>
<link rel="icon" href="data:,">
<link rel="stylesheet" href="/dist/formique.min.css">
<link rel="stylesheet" href="/examples/page.css">
</head>
<body>
<nav lang="en"><a href="/examples">All examples</a> · <a href="/">Playground</a></nav>
<main>
<h1>${title}</h1>
${body}
</main>
</body>
</html>`;
