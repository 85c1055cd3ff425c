export const SCHEMA = `
  create table product (
    id int generated always as identity primary key,
    name text not null unique,
    price numeric(9, 2) not null check (price > 0),
    launched date,
    note text
  );
  insert into product (name, price, launched, note) values
    ('Anvil', 129.00, '2019-04-01', 'Ships by freight'),
    ('Bellows', 34.50, '2021-09-15', null),
    ('Chisel set', 58.90, '2020-02-29', ''),
    ('Forge apron', 42.00, null, 'Not yet on sale'),
    ('Tongs', 18.75, '2023-11-06', null)`;

export const SAMPLES = {
  Products: 'select * from product order by name',
  '100,000 rows': `select n as line, name, n % 9 + 1 as quantity, price * (n % 9 + 1) as total
from generate_series(1, 100000) n
join product on id = n % 5 + 1
order by n`,
  Update: `update product set price = price * 1.1
where price < 50
returning name, price`,
  'Broken constraint': `insert into product (name, price) values ('Anvil', 99)`,
  Typo: 'select name, prise from product',
};
