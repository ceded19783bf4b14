#include "messages/keys.hpp"

#include "messages/wording.hpp"

namespace hrss::code {

constexpr Topic topic{210, "Keys", "A [key](keys.md), its password or its device cannot be used."};

HRSS_CODE(key_unreadable, "It holds no private key as PKCS#8, SEC1, PKCS#12, a CFCA .sm2 file or a bare number.",
          "其中没有 PKCS#8、SEC1、PKCS#12、CFCA .sm2 或裸数值形式的私钥。");
HRSS_CODE(key_is_public, "The file given as --key is a public key, which cannot sign. Give the private key.",
          "--key 给出的是公钥，不能用于签名。请给出私钥。");
HRSS_CODE(key_is_certificate,
          "The file given as --key is a certificate. Give it with --cert, and its private key with --key.",
          "--key 给出的是证书。请用 --cert 给出证书，用 --key 给出其私钥。");
HRSS_CODE(key_is_request,
          "The file given as --key is a certificate request. Give the private key that was made with it.",
          "--key 给出的是证书请求。请给出与其一同生成的私钥。");
HRSS_CODE(
    key_is_enveloped,
    "The file given as --key is a digital envelope, in which a CA sends the encryption key. That key never signs. Give the key with which the certificate was requested.",
    "--key 给出的是 CA 用来下发加密私钥的数字信封，该私钥不用于签名。请给出申请证书时所用的私钥。");
HRSS_CODE(key_halves_differ,
          "The public key that comes with the private key does not belong to it. Get a fresh copy of the key.",
          "随私钥给出的公钥与之不匹配。请重新获取该密钥。");
HRSS_CODE(
    key_file_altered,
    "The encrypted key does not fit the certificate beside it, and the password is not the cause. Get a fresh copy of the file.",
    "加密的私钥与随附证书不符，且原因不在口令。请重新获取该文件。");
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
HRSS_CODE(new_or_existing_key,
          "Give either -o, for a new key, or one of --key, --sign-command and --skf-library, for a key that exists.",
          "生成新私钥请给出 -o；使用已有密钥请给出 --key、--sign-command 或 --skf-library。二者须且只须取其一。");
HRSS_CODE(
    key_exists,
    "{path} exists, and a key is never replaced, even with --force. Choose another name, or give it with --key to write only a request.",
    "{path} 已存在；即使给出 --force，也不会覆盖私钥。请换一个文件名，或用 --key 给出它以仅生成证书请求。");
HRSS_CODE(key_and_request_same, "The key and the request cannot both be {path}. Give each its own name.",
          "私钥和证书请求不能同为 {path}。请分别命名。");
HRSS_CODE(
    output_no_request,
    "{path} is not a certificate request and might be a key, so --force does not replace it. Choose another name.",
    "{path} 不是证书请求，有可能是私钥，因此 --force 不会覆盖它。请换一个文件名。");
HRSS_CODE(key_without_request,
          "The key {path} was written, but its request was not. Run the command again with --key in place of -o.",
          "私钥 {path} 已写出，但证书请求未能写出。请把 -o 换成 --key 后重新运行。");
HRSS_CODE(new_password_prompt, "New password for {what}: ", "请为 {what} 设置口令：");
HRSS_CODE(new_password_again, "The same password again: ", "请再次输入口令：");
HRSS_CODE(new_password_needed,
          "The new key's password could not be asked for on a terminal. Give --pass-file, --pass-env or --no-password.",
          "无法在终端询问新私钥的口令。请给出 --pass-file、--pass-env 或 --no-password。");
HRSS_CODE(passwords_differ, "The two passwords differ, and no key was made. Try again.",
          "两次输入的口令不一致，未生成私钥。请重试。");
HRSS_CODE(password_empty,
          "The password is empty, and no key was made. Give one, or --no-password for a key that is not encrypted.",
          "口令为空，未生成私钥。请给出口令；如不需加密，请用 --no-password。");
HRSS_CODE(key_not_encrypted, "{path} has no password: whoever can read it can sign with it.",
          "{path} 没有口令：能读取它的人都能用它签名。");
HRSS_CODE(key_written, "Keep the key {path} secret, and keep a backup: the CA cannot restore it.",
          "请对私钥 {path} 保密并做好备份：CA 无法恢复它。");
HRSS_CODE(request_written, "Send the request {path} to the CA. It asks for a certificate for \"{subject}\".",
          "请把证书请求 {path} 提交给 CA。所申请证书的主体为“{subject}”。");
HRSS_CODE(key_not_sm2, "The private key is of type {key}, not SM2. Seals take an SM2 key.",
          "私钥类型为 {key}，不是 SM2。电子印章需要 SM2 密钥。");
HRSS_CODE(certificate_not_sm2, "The certificate of \"{subject}\" has no SM2 key.", "“{subject}”的证书不含 SM2 密钥。");
HRSS_CODE(key_mismatch, "The private key does not match the certificate of \"{subject}\". Check --key and --cert.",
          "私钥与“{subject}”的证书不匹配。请检查 --key 和 --cert。");
HRSS_CODE(signer_output_wrong,
          "The key's signature does not verify under the certificate of \"{subject}\". Check --key and --cert.",
          "该密钥的签名无法用“{subject}”的证书验证通过。请检查 --key 和 --cert。");

}  // namespace hrss::code
