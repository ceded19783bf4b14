#include "messages/keys.hpp"

#include "messages/wording.hpp"

namespace hrss::code {

constexpr Topic topic{210, "Keys", "A [key](keys.md), its password or its device cannot be used."};

HRSS_CODE(key_unreadable, "It holds no private key in PKCS#8, SEC1 or PKCS#12 form.",
          "其中没有 PKCS#8、SEC1 或 PKCS#12 格式的私钥。");
HRSS_CODE(one_key_needed, "Say where the key is, with exactly one of --key, --sign-command and --skf-library.",
          "请指明密钥所在：--key、--sign-command 和 --skf-library 须且只须给出一个。");
HRSS_CODE(certificate_needed, "The key comes without its certificate. Give that with --cert.",
          "密钥没有附带证书。请用 --cert 给出。");
HRSS_CODE(password_prompt, "Password or PIN for {what}: ", "请输入 {what} 的口令或 PIN：");
HRSS_CODE(
    password_needed,
    "{what} is encrypted or locked, and its password could not be asked for on a terminal. Give it with --pass-file or --pass-env.",
    "{what} 已加密或锁定，且无法在终端询问口令。请用 --pass-file 或 --pass-env 给出。");
HRSS_CODE(password_variable_unset,
          "The environment variable that --pass-env names is not set. Give its name, not the password.",
          "--pass-env 指定的环境变量未设置。请给出变量名，而不是口令本身。");
HRSS_CODE(password_wrong, "The password is wrong: it does not open the key.", "口令错误，无法打开密钥。");
HRSS_CODE(key_cipher_unsupported,
          "The key is encrypted in a way that this OpenSSL lacks. Export it again, with AES or SM4.",
          "当前 OpenSSL 不支持该密钥的加密方式。请改用 AES 或 SM4 重新导出。");
HRSS_CODE(uri_with_pin,
          "The key's URI has a PIN in it, which other users of this machine can see. Use --pass-file or --pass-env.",
          "密钥 URI 中含有 PIN，本机其他用户可以看到。请改用 --pass-file 或 --pass-env。");
HRSS_CODE(provider_not_loaded,
          "The OpenSSL provider {provider} cannot be loaded: {reason}. Give its name or its absolute path.",
          "无法加载 OpenSSL provider {provider}：{reason}。请给出其名称或绝对路径。");
HRSS_CODE(store_without_key, "The {scheme} store gave no private key: {reason}. Check the URI and --provider.",
          "{scheme} 存储没有给出私钥：{reason}。请检查 URI 和 --provider。");
HRSS_CODE(skf_library_unusable, "{path} cannot be used as an SKF library: {reason}.",
          "{path} 不能用作 SKF 库：{reason}。");
HRSS_CODE(skf_failed, "The USB key's {function} failed with {result}. Its vendor's manual explains the code.",
          "智能密码钥匙的 {function} 失败，错误码 {result}。含义见厂商手册。");
HRSS_CODE(skf_no_container, "No USB key with a container was found. Plug it in, and check the library.",
          "未找到含有容器的智能密码钥匙。请插入设备并检查所用的库。");
HRSS_CODE(skf_container_unclear,
          "{count} containers fit, and it takes one. Name it with --skf-container; `hrss-seal list-keys` shows them.",
          "有 {count} 个容器符合条件，须恰为一个。请用 --skf-container 指定；`hrss-seal list-keys` 可列出容器。");
HRSS_CODE(skf_unreadable, "{path} on the USB key cannot be read.", "无法读取智能密码钥匙上的 {path}。");
HRSS_CODE(skf_container_unreached,
          "No container that could be read fits, and no PIN was tried. Check the USB key with its vendor's tool.",
          "可读取的容器均不符合条件，未尝试 PIN。请用厂商的工具检查智能密码钥匙。");
HRSS_CODE(pin_empty, "The PIN is empty, and was not tried.", "PIN 为空，未作尝试。");
HRSS_CODE(pin_wrong, "The PIN is wrong, and was not tried again. Tries left: {tries_left}.",
          "PIN 错误，未再重试。剩余次数：{tries_left}。");
HRSS_CODE(pin_locked, "The PIN is locked. The USB key's administrator can unlock it.",
          "PIN 已锁定。请联系智能密码钥匙的管理员解锁。");
HRSS_CODE(key_not_sm2, "The private key is of type {key}, not SM2. Seals take an SM2 key.",
          "私钥类型为 {key}，不是 SM2。电子印章需要 SM2 密钥。");
HRSS_CODE(certificate_not_sm2, "The certificate of \"{subject}\" has no SM2 key.", "“{subject}”的证书不含 SM2 密钥。");
HRSS_CODE(key_mismatch, "The private key does not match the certificate of \"{subject}\". Check --key and --cert.",
          "私钥与“{subject}”的证书不匹配。请检查 --key 和 --cert。");
HRSS_CODE(signer_output_wrong,
          "The key's signature does not verify under the certificate of \"{subject}\". Check --key and --cert.",
          "该密钥的签名无法用“{subject}”的证书验证通过。请检查 --key 和 --cert。");

}  // namespace hrss::code
