const words = ['one', '', 'three'];
words.forEach((word, index) => {
  if (word === '') return;
  for (const letter of word) {
    if (letter === 'e') return;
    console.log(`${index} ${letter}`);
  }
});

const ages = new Map([['Ada', 36]]);
ages.forEach((age, name) => console.log(`${name} is ${age}`));
