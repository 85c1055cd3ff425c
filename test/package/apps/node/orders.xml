<orders>
  <order id="007"><total>1,234.50</total></order>
  <order id="008"><total>(12.00)</total></order>
</orders>
