import { Button, Form, Input } from 'antd';
import { MaskedInput } from 'maskwright';
import { antMask } from 'maskwright/forms';
import { useState } from 'react';
import { count, ORDER, price } from './order.js';

export function AntOrder() {
  const [saved, setSaved] = useState<unknown>(null);
  const [form] = Form.useForm();
  return (
    <Form className="stack" layout="vertical" form={form} initialValues={ORDER} onFinish={setSaved}>
      <Form.Item label="Price" {...antMask(form, 'price', price)}>
        <MaskedInput render={<Input />} />
      </Form.Item>
      <Form.Item label="Count" {...antMask(form, 'count', count)}>
        <MaskedInput render={<Input />} />
      </Form.Item>
      <Button onClick={() => form.submit()}>Save</Button>
      <output>
        <samp>{JSON.stringify(saved)}</samp>
      </output>
    </Form>
  );
}
